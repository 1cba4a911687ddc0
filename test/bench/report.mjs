// The benchmark's output: one Markdown table a group.

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 4 });
export const megabytes = (bytes) => (bytes === undefined ? "–" : figure(bytes / 1e6));

export function heading(title) {
  console.log(`\n## ${title}\n`);
  console.log("| Work | Peer | Ours | Peer's | Ratio | Module MB | Peak process MB, ours / peer's |");
  console.log("|---|---|---|---|---|---|---|");
}

function row(work, peerName, cells, ours, peer) {
  const memory = [megabytes(ours.moduleBytes), `${megabytes(ours.peakBytes)} / ${megabytes(peer.peakBytes)}`];
  console.log(`| ${[work, peerName, ...cells, ...memory].join(" | ")} |`);
}

const times = (ours, peer) => [`${figure(ours.ms)} ms`, `${figure(peer.ms)} ms`];

/** Two programs that do the same work. If both give a `check`, it must be the same. */
export function speedup(work, peerName, ours, peer) {
  if (ours.check !== undefined && peer.check !== undefined && ours.check !== peer.check) {
    throw new Error(`${work}: our answer ${ours.check} is not that of ${peerName}, ${peer.check}`);
  }
  row(work, peerName, [...times(ours, peer), `${figure(peer.ms / ours.ms)}× as fast`], ours, peer);
}

export function growth(work, peerName, ours, peer) {
  row(work, peerName, [...times(ours, peer), `${figure(ours.ms / peer.ms)}× the time`], ours, peer);
}

export function throughput(work, peerName, ours, peer, ratio) {
  row(work, peerName, [`${figure(ours)}/s`, `${figure(peer)}/s`, `${figure(100 * ratio)}%`], {}, {});
}

/** How many of `count` answers have `met` a mark, and the time of one. */
export function tally(work, peerName, ours, mark) {
  row(work, peerName, [`${figure(ours.ms)} ms`, "–", `${ours.met} of ${ours.count} ${mark}`], ours, {});
}

export function skipped(work, peerName, command) {
  console.log(`| ${work} | ${peerName} | skipped: \`${command}\` installs the peer | | | | |`);
}
