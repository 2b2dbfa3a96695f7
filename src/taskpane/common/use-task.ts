import { useEffect, useMemo, useRef, useState } from "react";

export interface TaskControls {
  signal: AbortSignal;
  /** Takes the share done, from 0 to 1. */
  onProgress: (share: number) => void;
}

export type Work<T> = (controls: TaskControls) => Promise<T>;

type State<T> =
  | { status: "idle" | "cancelled" }
  | { status: "running"; progress?: number }
  | { status: "done"; value: T }
  | { status: "failed"; error: Error };

export type Task<T> = State<T> & { value?: T; cancel: () => void; restart: () => void };

/**
 * Runs `work`, and again whenever it is another function: memoize it. The state always belongs to the current `work`,
 * so an answer to an earlier question is never shown. `delay` lets the user finish typing first.
 */
export function useTask<T>(work: Work<T> | undefined, delay = 0): Task<T> {
  const [attempt, setAttempt] = useState(0);
  const run = useMemo(() => ({ work, attempt }), [work, attempt]);
  const [latest, setLatest] = useState<{ run: typeof run; state: State<T> }>();
  const controller = useRef<AbortController>(undefined);

  useEffect(() => {
    const aborter = (controller.current = new AbortController());
    const { signal } = aborter;
    const report = (state: State<T>): void => {
      if (!signal.aborted) setLatest({ run, state });
    };
    const timer = setTimeout(() => {
      run.work?.({ signal, onProgress: (progress) => report({ status: "running", progress }) }).then(
        (value) => report({ status: "done", value }),
        (error: Error) => report({ status: "failed", error }),
      );
    }, delay);
    return () => {
      clearTimeout(timer);
      aborter.abort();
    };
  }, [run, delay]);

  const state: State<T> = latest?.run === run ? latest.state : { status: work ? "running" : "idle" };
  return {
    ...state,
    cancel: () => {
      controller.current?.abort();
      setLatest({ run, state: { status: "cancelled" } });
    },
    restart: () => setAttempt(attempt + 1),
  };
}
