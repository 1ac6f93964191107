<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.graceful.feature"><category name="graceful"/></feature>
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.eclipse.lsp4j"/>
  <bundle id="org.eclipse.lsp4j.jsonrpc"/>
  <bundle id="com.google.gson"/>
  <bundle id="com.google.re2j"/>
  <bundle id="com.google.inject"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="org.aopalliance"/>
  <bundle id="org.antlr.runtime"/>
  <bundle id="org.apache.log4j"/>
  <bundle id="org.jgrapht.core"/>
  <bundle id="org.jheaps"/>
  <bundle id="org.apfloat"/>
  <bundle id="org.ojalgo"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="com.samskivert.jmustache"/>
  <bundle id="com.github.seancfoley.ipaddress"/>
  <bundle id="org.yaml.snakeyaml"/>
  <bundle id="org.eclipse.jgit"/>
  <bundle id="com.googlecode.javaewah.JavaEWAH"/>
  <bundle id="slf4j.api"/>
  <bundle id="slf4j.nop"/>
  <bundle id="org.commonmark"/>
  <bundle id="org.commonmark.ext.gfm.tables"/>
  <bundle id="org.commonmark.ext.heading.anchor"/>
  <bundle id="org.dhatim.fastexcel.reader"/>
  <bundle id="com.fasterxml.aalto-xml"/>
  <bundle id="stax2-api"/>
  <bundle id="org.apache.commons.commons-compress"/>
  <bundle id="org.apache.commons.lang3"/>
  <bundle id="net.sf.biweekly"/>
  <bundle id="com.github.mangstadt.vinnie"/>
  <bundle id="org.apache.james.apache-mime4j-core"/>
  <category-def name="graceful" label="Graceful"/>
</site>
