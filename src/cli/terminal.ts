/** The folder in which a command runs, and the functions through which it prints. */
export interface Terminal {
  readonly cwd: string;
  readonly log: (line: string) => void;
  readonly error: (line: string) => void;
}

/** The exit statuses of the command. */
export const EXIT = { ok: 0, stale: 1, refused: 2 } as const;

/** The config that is read when none is named. */
export const DEFAULT_CONFIG = 'mintmark.config.json';
