package org.graceful.plans.done;

/** What marking a change done does to the network's file. */
public enum NetworkHandling {
  /** It gets the change's result, if the change is still the one that was planned for it. */
  AUTOMATIC,
  /** It gets the change's result. */
  UPDATE,
  /** It stays as it is, since it has the result already or has moved on. */
  KEEP
}
