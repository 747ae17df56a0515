// Why a file cannot be audited, in the same words whichever backend finds it.

export const DAMAGED = "The file is damaged beyond repair. Get it again from its source.";

export const TREE_LOOPS = "The page tree loops. Get the file again from its source.";

export const LOST_PAGE = "The page tree does not lead to it. Get the file again from its source.";

export const lockedReason = (password: string | undefined): string =>
  password
    ? "The file is locked, and the password is wrong. Give the right one with --password."
    : "The file is locked. Give its password with --password.";
