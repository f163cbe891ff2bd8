const SLOW = [
  /install\.test/,
  /changes|migrate|install-git|agency|deploy|cheap-host/,
  /links-6/,
  /previews|theme|faults|commands|looks|hosts|tutorial|export\.test|upkeep|pull|plugins/,
  /e2e[/\\]/,
];
const rank = ({ path }) => SLOW.concat(/./).findIndex((pattern) => pattern.test(path));

/** Jest's own order starts with the largest files. The slowest are small, and would run alone at the end. */
export default class SlowestFirst {
  sort = (tests) => tests.toSorted((a, b) => rank(a) - rank(b) || a.path.localeCompare(b.path));
  cacheResults() {}
}
