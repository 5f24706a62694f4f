/** Read access to a project's files. Paths are relative to its folder, with forward slashes. */
export interface ProjectFiles {
  /** The file's content, or nothing if there is no such file. */
  read(file: string): Uint8Array | undefined;
}
