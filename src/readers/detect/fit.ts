import type { Head } from './head.js';

/**
 * How well a format explains a file. Up to 1, it is the share of the lines that it explains, and 0
 * means not at all. The grades below are stronger evidence than any lines.
 */
export type Fit = number;

/** The lines allow this format, and the file's name or some detail speaks for it. */
export const HINTED: Fit = 1.5;

/** The file has this format's header. */
export const HAS_HEADER: Fit = 2;

/** The file has this format's extension, or opens with its general syntax. */
export const NAMED: Fit = 3;

/** The file has a mark that no other format has. */
export const HAS_SIGNATURE: Fit = 4;

/** Recognises one format. It looks only at the start of the file, and imports no library. */
export interface Detector {
  /** Completes "It may be …": `synonym rules`. */
  as: string;
  /** The flags that choose this format, where `--format` and its name are not enough. */
  flags?: string;
  fit: (head: Head) => Fit;
  /** Why the file is not in this format, for the message when no format fits. */
  doubt?: (head: Head) => string | undefined;
  /** The same as `fit` for a folder. A format without it reads none. */
  fitFolder?: (path: string) => Fit;
}

/** A format that we know and do not read. */
export interface UnsupportedFormat {
  /** Completes "The file is …", and goes on to say what to do instead. */
  is: string;
  fit: (head: Head) => Fit;
}
