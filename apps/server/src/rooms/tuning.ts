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
  /** A commit that takes longer than this is shown as not saved, until it succeeds. */
  overdueCommitMs: number;
  /** How much may wait in memory for the database before editors are told to come back later. */
  backlogBytes: number;
  /** A project's log is folded into its snapshot when it has grown by this many rows. */
  compactAfterRows: number;
  /** How long shutting down waits for a failing database before it gives up. */
  finalFlushMs: number;
  /** How often the log is checked for edits that no message has brought. */
  logWatchMs: number;
  /** How long another server has to commit an edit that it relayed, before this one does. */
  adoptAfterMs: number;
  /** How long this server tries to commit its edits when another wants to make a version. */
  remoteFlushMs: number;
  /** How often a server tells the others that it is alive, and how long a room's opening waits for them. */
  serverBeatMs: number;
  /** A server that is silent for this many beats is taken for dead, and its people vanish. */
  missedBeats: number;
}

export const DEFAULT_TUNING: Tuning = {
  idleRoomMs: 30_000,
  heartbeatMs: 15_000,
  contestedPresenceMs: 3_000,
  presenceTickMs: 16,
  groupCommitMs: 5,
  overdueCommitMs: 5_000,
  backlogBytes: 256 * 2 ** 20,
  compactAfterRows: 1_000,
  finalFlushMs: 8_000,
  logWatchMs: 1_000,
  adoptAfterMs: 1_000,
  remoteFlushMs: 2_000,
  serverBeatMs: 1_000,
  missedBeats: 4,
};
