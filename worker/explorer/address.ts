// All that a view shows follows from its address, so any view can be shared.

export type Settings = Record<string, string | undefined>;

/** Past this, settings go in the fragment, which no server limits. */
const LONGEST_QUERY = 2000;

export function settings(): Settings {
  const pairs = [location.search, location.hash].flatMap((part) => [...new URLSearchParams(part.slice(1))]);
  return Object.fromEntries(pairs.filter(([, value]) => value !== ""));
}

export function addressOf(path: string, chosen: Settings): string {
  const given = Object.entries(chosen).filter((pair): pair is [string, string] => pair[1] !== undefined);
  const query = new URLSearchParams(given).toString().replaceAll("%2C", ",");
  return query === "" ? path : `${path}${query.length > LONGEST_QUERY ? "#" : "?"}${query}`;
}

/** The address that explores a number or a formula, with the present gates and spelling. */
export function exploring(q: string): string {
  const { gates, two, numerals } = settings();
  return addressOf("/", { q, gates, two, numerals });
}

export function go(address: string): void {
  if (new URL(address, location.href).href !== location.href) history.pushState(null, "", address);
  dispatchEvent(new PopStateEvent("popstate"));
}

/** Shows this page again with other settings. */
export function change(changes: Settings): void {
  go(addressOf(location.pathname, { ...settings(), ...changes }));
}

/** Records a change that the view has made by itself. */
export function record(changes: Settings): void {
  history.replaceState(null, "", addressOf(location.pathname, { ...settings(), ...changes }));
}
