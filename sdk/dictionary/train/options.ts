export interface TrainOptions {
  /**
   * The most pieces to keep, from 261 to 65,536. Defaults to 8,192, or for a word list to enough
   * for all of its words.
   */
  size?: number;
  /** The second header byte, from 0 to 255. Defaults to a byte of the dictionary's hash. */
  tag?: number;
  description?: string;
  /** Called after each step with the share of the work done, ending on 1. */
  onProgress?: (fraction: number) => void;
}
