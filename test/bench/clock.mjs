/**
 * Milliseconds by the clock or of processor time, whichever is less. The first counts other programs' turns on a busy
 * machine, and the second counts the compiler's and the collector's threads.
 */
export async function timeOf(work) {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  await work();
  const { user, system } = process.cpuUsage(usage);
  return Math.min(performance.now() - start, (user + system) / 1000);
}

/** The most memory that this process has held. */
export const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;
