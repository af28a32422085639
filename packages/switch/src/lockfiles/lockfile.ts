// A stand-in's version is within the ranges that frameworks ask for, and npm, pnpm and Yarn 1
// compare a locked package by version alone. So they would keep it after its override is gone.
import type { LockEntries } from '../files/record';
import type { Plan } from '../plan/plan';

export interface Lockfile {
  /** False also for a format that is too old to edit. */
  exists: boolean;
  /** Gives the entries that the switch will push out, and makes way where a manager needs it. */
  release?(plan: Plan): LockEntries;
  /** Takes the stand-ins out, and puts those entries back. */
  restore(released: LockEntries): void;
  /** Points the entries of our tarballs at another folder. */
  relocate?(folder: string): void;
}
