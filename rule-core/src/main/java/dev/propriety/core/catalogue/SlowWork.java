package dev.propriety.core.catalogue;

/** Why a method is slow, or what a stream is connected to. */
public enum SlowWork {
  FILE,
  NETWORK,
  DNS,
  DATABASE,
  PROCESS,
  SLEEP,
  WAIT,
  COMPUTATION
}
