/** Says which file or option a failure is about. */
import { type ErrorCode, KvalitetError } from "../core/errors";
import type { Language } from "../core/language";

export class SourcedError extends KvalitetError {
  constructor(
    readonly source: string,
    { code, values, place }: Pick<KvalitetError, "code" | "values" | "place">,
  ) {
    super(code, values, place);
  }
}

export const describeFailure = (error: KvalitetError, language: Language): string =>
  (error instanceof SourcedError ? `${error.source}: ` : "") + error.describe(language);

const SYSTEM_FAILURES: Partial<Record<string, ErrorCode>> = {
  ENOENT: "pathMissing",
  ENOTDIR: "pathMissing",
  EISDIR: "pathIsFolder",
  EACCES: "pathDenied",
  EPERM: "pathDenied",
  EBUSY: "pathDenied",
  EROFS: "pathDenied",
  EADDRINUSE: "portTaken",
};

function blame(source: string, error: unknown): never {
  if (error instanceof KvalitetError) throw error instanceof SourcedError ? error : new SourcedError(source, error);
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (!code || !syscall) throw error;
  throw new SourcedError(source, new KvalitetError(SYSTEM_FAILURES[code] ?? "systemRefused", { cause: code }));
}

/** Runs `action`, which may be asynchronous, and blames `source` for its failure or the system's refusal. */
export function about<Result>(source: string, action: () => Result): Result {
  try {
    const result = action();
    return result instanceof Promise ? (result.catch((error) => blame(source, error)) as Result) : result;
  } catch (error) {
    return blame(source, error);
  }
}
