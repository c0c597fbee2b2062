export interface Tuning {
  /** How long a room stays in memory with nobody in it, so that a reload finds it warm. */
  idleRoomMs: number;
  /** How often each socket is pinged, and how long it has to answer. */
  heartbeatMs: number;
  /** How long a socket has to answer a ping once another claims its presence. */
  contestedPresenceMs: number;
  /** Presence changes are gathered for this long and sent as one frame. */
  presenceTickMs: number;
  /** Updates from all rooms are gathered for this long and committed together. */
  groupCommitMs: number;
  /** A project's log is folded into its snapshot when it has grown by this many rows. */
  compactAfterRows: number;
  /** How long shutting down waits for a failing database before it gives up. */
  finalFlushMs: number;
}

export const DEFAULT_TUNING: Tuning = {
  idleRoomMs: 30_000,
  heartbeatMs: 15_000,
  contestedPresenceMs: 3_000,
  presenceTickMs: 16,
  groupCommitMs: 5,
  compactAfterRows: 1_000,
  finalFlushMs: 8_000,
};
