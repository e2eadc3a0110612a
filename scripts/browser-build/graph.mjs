// Which statements each entry point needs, and so which share a chunk.
import { resolve } from 'node:path';

/** The statements of a flat bundle, with the edges between them. */
export class Graph {
  #declaring = new Map();
  #assigning = new Map();

  constructor(statements) {
    this.statements = statements;
    for (const statement of statements) {
      for (const name of statement.declares) this.#declaring.set(name, statement);
      for (const { name } of statement.references.filter(({ isAssigned }) => isAssigned))
        this.#assigning.set(name, [...(this.#assigning.get(name) ?? []), statement]);
    }
  }

  declaring(variable) {
    return this.#declaring.get(variable);
  }

  /** The variable for a declaration of a source file, to whose name esbuild may have added a number. */
  variableOf(file, name) {
    const declared = this.statements.filter((statement) => statement.file === resolve(file));
    const found = declared.flatMap(({ declares }) => declares).find((own) => own.replace(/\d+$/, '') === name);
    if (!found) throw new Error(`the build for browsers finds no ${name} in ${file}`);
    return found;
  }

  /** The statements behind some variables. An imported variable is read-only, so one brings all that assign it. */
  closure(variables, skipped = new Set()) {
    const found = new Set([...variables].map((name) => this.declaring(name)));
    for (const { declares, references } of found) {
      for (const { name } of references) if (!skipped.has(name)) found.add(this.declaring(name));
      for (const statement of declares.flatMap((name) => this.#assigning.get(name) ?? [])) found.add(statement);
    }
    return found;
  }

  /**
   * A statement is of the first tier where one of the entry points `members` needs it. It shares a chunk with those
   * that the same members and `sharers` need. So a member fetches nothing in vain from its own tier, and few files.
   */
  chunks(tiers) {
    const chunks = new Map();
    for (const statement of this.statements) {
      const needs = ({ closure }) => closure.has(statement);
      const tier = tiers.findIndex(({ members }) => members.some(needs));
      if (tier < 0) continue;
      const { members, sharers = [] } = tiers[tier];
      const key = [tier, ...[...members, ...sharers].map(needs)].join();
      chunks.set(key, [...(chunks.get(key) ?? []), statement]);
    }
    return [...chunks.values()];
  }
}
