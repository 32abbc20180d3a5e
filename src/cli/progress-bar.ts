import type { Progress } from '../vocabulary/reports.js';

/**
 * Runs long work under a progress bar, which is drawn on standard error and only at a terminal.
 * While the total is 0, as that of a pipe is, only the step is shown.
 */
export async function withProgressBar<Result>(
  work: (onProgress?: (progress: Progress) => void) => Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY) return work();
  const { SingleBar, Presets, Format } = (await import('cli-progress')).default;
  const bar = new SingleBar(
    {
      format: (options, { progress }, { step, hasTotal }: { step: string; hasTotal: boolean }) =>
        hasTotal
          ? `${Format.BarFormat(progress, options)} ${Math.floor(100 * progress)}% ${step}`
          : step,
      clearOnComplete: true,
      linewrap: true,
      barsize: 30,
    },
    Presets.shades_classic,
  );
  bar.start(1, 0, { step: 'starting', hasTotal: true });
  try {
    return await work(({ stage, source, bytes, totalBytes }) => {
      const step = stage === 'reading' ? source : stage;
      bar.update(bytes / Math.max(totalBytes, 1), { step, hasTotal: totalBytes > 0 });
      // Indexing leaves no turn for the bar's own timer.
      if (stage === 'indexing') bar.render();
    });
  } finally {
    bar.stop();
  }
}
