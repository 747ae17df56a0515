import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../../wording/plain.ts";

interface Reply<Value> {
  value?: Value;
  error?: string;
  /** Whether the value or error is still that of an earlier key. */
  isStale: boolean;
}

/** Loads a value whenever `key` changes. One load runs at a time, so keys that come and go meanwhile cost nothing. */
export function useReply<Value>(key: string, load: () => Promise<Value>): Reply<Value> {
  const [reply, setReply] = useState<{ key?: string; value?: Value; error?: string }>({});
  const isLoading = useRef(false);
  useLayoutEffect(() => {
    if (isLoading.current || reply.key === key) return;
    isLoading.current = true;
    const finish = (outcome: typeof reply): void => {
      isLoading.current = false;
      setReply({ key, ...outcome });
    };
    load().then(
      (value) => finish({ value }),
      (error) => finish({ error: messageOf(error) }),
    );
  });
  return { ...reply, isStale: reply.key !== key };
}
