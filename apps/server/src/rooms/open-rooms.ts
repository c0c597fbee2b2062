import { Room, type RoomServices } from "./room.ts";

export interface Visit {
  room: Room;
  end(): void;
}

interface OpenRoom {
  room: Room;
  visitors: number;
  idleTimer?: NodeJS.Timeout;
}

/** The rooms in memory: one for a project however many ask at once, and none for long without a visitor. */
export class OpenRooms {
  readonly #services: RoomServices;
  readonly #open = new Map<string, OpenRoom>();

  constructor(services: RoomServices) {
    this.#services = services;
  }

  get(projectId: string): Room | undefined {
    return this.#open.get(projectId)?.room;
  }

  all(): Room[] {
    return [...this.#open.values()].map(({ room }) => room);
  }

  projectIds(): string[] {
    return [...this.#open.keys()];
  }

  /** The room, which may still be loading, stays in memory until the visit ends. */
  visit(projectId: string): Visit {
    const open = this.#open.get(projectId) ?? this.#load(projectId);
    open.visitors++;
    clearTimeout(open.idleTimer);
    const end = (): void => {
      if (--open.visitors === 0) this.#forgetWhenIdle(projectId, open);
    };
    return { room: open.room, end };
  }

  close(): void {
    for (const [projectId, open] of this.#open) this.#forget(projectId, open);
  }

  #load(projectId: string): OpenRoom {
    const open = { room: new Room(projectId, this.#services), visitors: 0 };
    this.#open.set(projectId, open);
    // Its visitors see the error; the next one starts afresh.
    open.room.loaded.catch(() => this.#forget(projectId, open));
    return open;
  }

  #forgetWhenIdle(projectId: string, open: OpenRoom): void {
    if (this.#open.get(projectId) !== open) return;
    const { writer, compactor, tuning } = this.#services;
    open.idleTimer = setTimeout(() => {
      // A room with edits not yet stored must stay: loaded again from the log, it would lack them.
      if (writer.hasUnstored(projectId)) {
        this.#forgetWhenIdle(projectId, open);
        return;
      }
      this.#forget(projectId, open);
      compactor.fold(projectId);
    }, tuning.idleRoomMs).unref();
  }

  #forget(projectId: string, open: OpenRoom): void {
    clearTimeout(open.idleTimer);
    open.room.stop();
    if (this.#open.get(projectId) === open) this.#open.delete(projectId);
  }
}
