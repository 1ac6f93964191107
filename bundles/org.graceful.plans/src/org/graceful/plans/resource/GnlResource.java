package org.graceful.plans.resource;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.InputLimit;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Severity;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.text.InputException;
import org.graceful.text.file.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * A plan that has been through the full check. It holds a copy of the checker's shared model, in
 * which names from imported files are proxies for objects in those files' own resources.
 */
final class GnlResource extends ResourceImpl {
  private final PlanChecker checker;

  private record Finding(String getMessage, String getLocation, int getLine, int getColumn)
      implements Diagnostic {}

  GnlResource(URI uri, PlanChecker checker) {
    super(uri);
    this.checker = checker;
  }

  @Override
  protected void doLoad(InputStream in, @Nullable Map<?, ?> options) throws IOException {
    Path file =
        pathOf(getURI())
            .orElseThrow(
                () -> new IOException("A plan must be a local file, but this is " + getURI()));
    String text;
    try {
      text = TextFile.decode(file, in.readNBytes(InputLimit.FILE_BYTES.most() + 1)).text();
    } catch (InputException unreadable) {
      throw new IOException(unreadable.getMessage(), unreadable);
    }
    CheckedFile checked =
        checker.check(file, Sources.overlay(Map.of(file, text)), Depth.FULL, Progress.NONE);
    EcoreUtil.Copier copier =
        new EcoreUtil.Copier() {
          @Override
          public EObject get(Object original) {
            EObject copy = super.get(original);
            return copy == null ? proxyFor((EObject) original, file) : copy;
          }
        };
    EObject root = copier.copy(checked.document().root());
    copier.copyReferences();
    getContents().add(root);
    checked.diagnostics().stream()
        .filter(found -> found.severity() != Severity.INFO)
        .forEach(
            found ->
                (found.isError() ? getErrors() : getWarnings())
                    .add(
                        new Finding(
                            found.message(),
                            getURI().toString(),
                            found.location().line(),
                            found.location().column())));
  }

  /** Refuses before the file is opened for writing, which would empty it. */
  @Override
  public void save(@Nullable Map<?, ?> options) throws IOException {
    throw new IOException(
        "A plan cannot be saved from its model, which lacks the comments. Edit its text.");
  }

  private EObject proxyFor(EObject imported, Path own) {
    Path file = LinkedFile.of(imported).source().file();
    URI absolute = URI.createFileURI(file.toString());
    // In a workspace, the import keeps the platform: scheme if that leads to the same file.
    URI sibling =
        absolute.deresolve(URI.createFileURI(own.toString()), true, true, false).resolve(getURI());
    URI target = pathOf(sibling).equals(Optional.of(file)) ? sibling : absolute;
    InternalEObject proxy = (InternalEObject) EcoreUtil.create(imported.eClass());
    proxy.eSetProxyURI(target.appendFragment(imported.eResource().getURIFragment(imported)));
    return proxy;
  }

  private Optional<Path> pathOf(URI uri) {
    return Optional.of(CommonPlugin.resolve(getURIConverter().normalize(uri)))
        .filter(URI::isFile)
        .map(local -> LocalPaths.tidy(Path.of(local.toFileString())));
  }
}
