/** The glue that wasm-bindgen writes. The build puts it in front of each script. */
declare const wasm_bindgen: {
  (options: { module_or_path: BufferSource }): Promise<unknown>;
  start(): void;
};

/** The same for the engine. */
declare const engine: {
  (options: { module_or_path: BufferSource | WebAssembly.Module }): Promise<unknown>;
  work(request: string): string;
};

/** The names of this build's files, which hold a hash of their contents. In the single file it is null. */
declare const BUILD: { app: string; engine: string; worker: string } | null;
