function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const inserted = next[j] + 1;
      const deleted = row[j + 1] + 1;
      const replaced = row[j] + (a[i] === b[j] ? 0 : 1);
      next.push(Math.min(inserted, deleted, replaced));
    }
    row = next;
  }
  return row[b.length];
}

/** The candidate that a mistyped name most likely stands for. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const typed = name.toLowerCase();
  let best: string | undefined;
  let bestScore = Infinity;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const distance = editDistance(typed, known);
    // `options` is far from `sassOptions` in edits, yet is plainly meant for it.
    const oneHoldsOther = known.includes(typed) || typed.includes(known);
    const score = oneHoldsOther ? Math.min(distance, 2.5) : distance;
    if (score >= bestScore) continue;
    best = candidate;
    bestScore = score;
  }
  return best;
}

/** Two swapped letters are two edits, so each word of four letters or more may have two. */
function isNear(name: string, candidate: string): boolean {
  const [short, long] = [name, candidate]
    .map((word) => word.toLowerCase())
    .sort((one, other) => one.length - other.length);
  if (short.length >= 3 && long.includes(short)) return true;
  const allowed = Math.max(name.length < 4 ? 1 : 2, Math.floor(name.length / 3));
  return editDistance(short, long) <= allowed;
}

/** The sentence ` Did you mean "…"?`, or nothing if no candidate is near. */
export function didYouMean(name: string, candidates: Iterable<string>, prefix = ''): string {
  const meant = nearest(name, candidates);
  return meant !== undefined && isNear(name, meant) ? ` Did you mean "${prefix}${meant}"?` : '';
}
