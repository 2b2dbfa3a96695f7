import type { Rich } from "./rich-text";

export interface WriteUp {
  /** In paragraphs. The last says what was left out, if anything was. */
  results: Rich[];
  methods: Rich;
}
