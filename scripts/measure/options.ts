export interface EvaluationOptions {
  folder: string;
  skipSlow?: boolean;
  sample?: number;
  chart?: string;
  show?: boolean;
}

export interface BenchOptions {
  words?: string;
  sample: number;
  skipSlow?: boolean;
  times: number;
  requests: number;
  kills: number;
}
