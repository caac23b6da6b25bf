declare module "unishox2.siara.cc" {
  const unishox2: {
    /** Returns the length written, with a fraction to round down. */
    unishox2_compress_simple(text: string, length: number, output: Uint8Array): number;
    unishox2_decompress_simple(payload: Uint8Array, length: number): string;
  };
  export default unishox2;
}
