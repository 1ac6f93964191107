package org.graceful.importers.device;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.graceful.engine.network.BundleMinimum;
import org.graceful.text.Place;
import org.graceful.text.spelling.Rates;

/**
 * Collects what a config says about one interface, in any order. {@link InterfaceTable} completes
 * it.
 */
public final class InterfaceDraft {
  final String name;
  final Place place;
  final List<Address> addresses = new ArrayList<>();
  final Set<String> riskGroups = new LinkedHashSet<>();
  Interface.Kind kind = Interface.Kind.WIRED;
  Speed speed = Speed.UNKNOWN;
  NetworkType medium = NetworkType.BROADCAST;
  String vlan = "";
  BundleMinimum minimum = BundleMinimum.NONE;
  OptionalDouble bandwidth = OptionalDouble.empty();
  Shaper shaper = Shaper.NONE;
  Optional<Speed> nominal = Optional.empty();
  OptionalDouble bandwidthOfUnits = OptionalDouble.empty();
  Mtu mtu = Mtu.UNKNOWN;
  String description = "";
  String parent = "";
  String bundle = "";
  String donor = "";
  long mostActiveMembers = Long.MAX_VALUE;
  boolean shut;
  boolean inOtherVrf;

  InterfaceDraft(String name, Place place) {
    this.name = name;
    this.place = place;
  }

  public void setKind(Interface.Kind kind) {
    this.kind = kind;
  }

  /** The port's speed, or the best guess of it so far. */
  public Speed speed() {
    return speed.refinedBy(description);
  }

  public void setSpeed(Speed speed) {
    this.speed = speed;
  }

  public void setBandwidth(OptionalDouble bandwidth) {
    this.bandwidth = bandwidth;
  }

  public void setShaper(Shaper shaper) {
    this.shaper = shaper;
  }

  /** What its units take in place of its own bandwidth. */
  public void setBandwidthOfUnits(OptionalDouble bandwidthOfUnits) {
    this.bandwidthOfUnits = bandwidthOfUnits;
  }

  /** What the router takes for the bandwidth of this virtual interface, if none is stated. */
  public void setNominal(Speed nominal) {
    this.nominal = Optional.of(nominal);
  }

  public Mtu mtu() {
    return mtu;
  }

  public void setMtu(Mtu mtu) {
    this.mtu = mtu;
  }

  public boolean isBundled() {
    return !bundle.isEmpty();
  }

  public void setDescription(String description) {
    this.description = description;
  }

  public void setParent(String parent) {
    this.parent = parent;
  }

  public void setBundle(String bundle) {
    this.bundle = bundle;
  }

  /** Members of this bundle beyond that number stand by. */
  public void setMostActiveMembers(long mostActiveMembers) {
    this.mostActiveMembers = mostActiveMembers;
  }

  /** Makes it unnumbered. */
  public void borrowAddressOf(String donor) {
    this.donor = donor;
  }

  public boolean isShut() {
    return shut;
  }

  public void setShut(boolean shut) {
    this.shut = shut;
  }

  public void setInOtherVrf(boolean inOtherVrf) {
    this.inOtherVrf = inOtherVrf;
  }

  public void addAddress(Address address) {
    addresses.add(address);
  }

  public void removeAddresses(Predicate<Address> which) {
    addresses.removeIf(which);
  }

  public void setMedium(NetworkType medium) {
    this.medium = medium;
  }

  public void setVlan(String vlan) {
    this.vlan = vlan;
  }

  /** With fewer members than that, this bundle goes down. */
  public void setFewestMembers(long fewestMembers) {
    minimum =
        new BundleMinimum(
            (int) Math.min(fewestMembers, BundleMinimum.MOST_MEMBERS), minimum.capacity());
  }

  /** With less capacity up than that many bit/s, this bundle goes down. */
  public void setLeastCapacity(double rate) {
    minimum = new BundleMinimum(minimum.members(), Math.min(rate, Rates.HIGHEST));
  }

  /** Puts it into a shared-risk group, given by number or by name. */
  public void addRiskGroup(String group) {
    riskGroups.add(group);
  }
}
