/** A connected user. There is no socket behind it: the host acts for each one. */
export interface Client {
  readonly userid: string;
  readonly name: string;
  /** The entity that the user plays, and its prefab. */
  guid: number;
  prefab: string;
  /** The game's USERFLAGS bits. */
  flags: number;
  /** In days. */
  age: number;
}

export interface Network {
  clients: Client[];
  /** How many users have ever joined this world, so that no id is given twice. */
  joined: number;
  /** The number of the next save. */
  snapshot: number;
}

export const SESSION_ID = "0000000000000001";

export function createNetwork(): Network {
  return { clients: [], joined: 0, snapshot: 1 };
}

/** Gives a player's entity to a new user, or to the returning user of that number. */
export function connect(network: Network, guid: number, prefab: string, number = network.joined + 1): Client {
  const client = { userid: userId(number), name: `Player ${number}`, guid, prefab, flags: 0, age: 0 };
  network.joined = Math.max(network.joined, number);
  network.clients.push(client);
  return client;
}

export function disconnect(network: Network, guid: number): void {
  network.clients = network.clients.filter((client) => client.guid !== guid);
}

export function ownerOf(network: Network, guid: number): Client | undefined {
  return network.clients.find((client) => client.guid === guid);
}

/** The game's ids are `KU_` and eight characters. */
export function userId(number: number): string {
  return `KU_${String(number).padStart(8, "0")}`;
}

export function userNumber(userid: string): number {
  return Number(userid.slice("KU_".length));
}
