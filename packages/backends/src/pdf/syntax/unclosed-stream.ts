const SYNC_FLUSH = Buffer.from([0, 0, 0xff, 0xff]);

/** Some producers flush all of a stream's deflated data and never close it, which loses nothing. A line end may follow. */
export const endsWithFlush = (data: Uint8Array): boolean =>
  Buffer.from(data.subarray(-SYNC_FLUSH.length - "\r\n".length)).includes(SYNC_FLUSH);
