export type Writer = (values: Partial<Record<string, string>>) => string;

/** A language's catalogues, as scripts/languages/modules.js compiles them. */
export interface Catalogue {
  page: Record<string, object>;
  /** By code: the cause, then the cure and the editor's cure if it has them. The character 1 stands round each path. */
  solver: Partial<Record<string, Writer[]>>;
  /** English texts, with words at the even indices and variables at the odd ones, and their translations. */
  wordings: [english: string[], write: Writer][];
  scenes: {
    /** For each scene, the index in `texts` of what stands at each path. */
    places: Record<string, number>[];
    texts: [english: string, own: string][];
  };
}
