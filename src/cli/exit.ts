export const EXIT = { passed: 0, blocked: 1, couldNotJudge: 2 } as const;
