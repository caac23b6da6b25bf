import { messageOf, WordBinError } from "../codec/errors.js";

export const ExitCode = {
  /** The input, a file or a node is at fault, or a claim is false. */
  Failure: 1,
  /** The command line is wrong. */
  Usage: 2,
} as const;

/** A user's mistake or a failure outside the program: shown as one line, with no stack trace. */
export class CliError extends WordBinError {
  constructor(
    message: string,
    readonly exitCode: number = ExitCode.Failure,
  ) {
    super(message);
  }
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  EEXIST: "part of the path is not a folder",
  EACCES: "permission denied",
  ENOSPC: "the disk is full",
};

export function fileError(action: "read" | "write", path: string, cause: unknown): CliError {
  const reason = FILE_FAULTS[(cause as NodeJS.ErrnoException).code ?? ""] ?? messageOf(cause);
  return new CliError(`Cannot ${action} ${path}: ${reason}.`);
}
