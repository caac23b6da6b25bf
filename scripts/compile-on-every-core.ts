import { availableParallelism } from "node:os";
import type { HardhatPlugin } from "hardhat/types/plugins";

/** Hardhat leaves one core idle, so on two of them it compiles its jobs one after another. */
export const compileOnEveryCore: HardhatPlugin = {
  id: "wordbin-compile-on-every-core",
  hookHandlers: {
    solidity: async () => ({
      default: async () => ({
        build: (context, roots, options, next) =>
          next(context, roots, { concurrency: availableParallelism(), ...options }),
      }),
    }),
  },
};
