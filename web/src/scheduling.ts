/** Runs one job at a time. Of those that come meanwhile only the last is kept, which suits a drag. */
export function latestOnly(): (job: () => Promise<void>) => Promise<void> {
  let next: (() => Promise<void>) | undefined;
  let busy = false;
  return async (job) => {
    next = job;
    if (busy) return;
    busy = true;
    try {
      while (next) {
        const current = next;
        next = undefined;
        await current();
      }
    } finally {
      busy = false;
    }
  };
}
