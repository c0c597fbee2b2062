import { createHash } from "node:crypto";
import { isOutage } from "@tautline/store";
import { TooManyRequests } from "../api/errors.ts";
import type { RateLimit } from "../api/route.ts";
import { Buckets, type Rate } from "./buckets.ts";

/** For each address, which may be a whole school. Guests cost nothing, so a limit for each person would be none. */
export const RATES: Record<RateLimit, Rate & { what: string }> = {
  "sign-in": { burst: 1_000, perMinute: 120, what: "attempts to sign in or up" },
  mail: { burst: 200, perMinute: 10, what: "requests for email" },
  guests: { burst: 5_000, perMinute: 600, what: "visits as a guest" },
  projects: { burst: 3_000, perMinute: 300, what: "new projects" },
  versions: { burst: 3_000, perMinute: 300, what: "changes to versions and sharing" },
  comments: { burst: 3_000, perMinute: 300, what: "comments and other small changes" },
  heavy: { burst: 5_000, perMinute: 1_200, what: "requests for large work" },
};

/** Wrong passwords for one account, from one address. */
const GUESSES: Rate = { burst: 10, perMinute: 1 };
/** The same from all addresses. Past it nobody is refused, but each guess counts as several. */
const SPREAD_GUESSES: Rate = { burst: 50, perMinute: 1 };
const SPREAD_GUESS_COST = 5;
const MAILS_TO_ONE_PERSON: Rate = { burst: 5, perMinute: 0.1 };

/** Short whatever was typed, and one for all the spellings of an email address. */
function keyOf(account: string): string {
  return createHash("sha256").update(account.trim().normalize("NFKC").toLowerCase()).digest("base64");
}

function refuseFor(seconds: number, what: string): void {
  if (seconds > 0) throw new TooManyRequests(what, seconds);
}

/** One server's counts, in its own memory. Each method refuses with `TooManyRequests`. */
export class RateLimits {
  readonly #byAddress: Record<RateLimit, Buckets>;
  readonly #guesses: Buckets;
  readonly #spreadGuesses: Buckets;
  readonly #mails: Buckets;

  constructor(now: () => number = () => performance.now()) {
    this.#byAddress = Object.fromEntries(
      Object.entries(RATES).map(([limit, rate]) => [limit, new Buckets(rate, now)]),
    ) as Record<RateLimit, Buckets>;
    this.#guesses = new Buckets(GUESSES, now);
    this.#spreadGuesses = new Buckets(SPREAD_GUESSES, now);
    this.#mails = new Buckets(MAILS_TO_ONE_PERSON, now);
  }

  count(limit: RateLimit, address: string): void {
    refuseFor(this.#byAddress[limit].take(address), `${RATES[limit].what} from your network`);
  }

  countMail(recipient: string): void {
    refuseFor(this.#mails.take(keyOf(recipient)), "emails to this address");
  }

  /**
   * Runs an attempt at an account's password, which counts only if it is refused. It is counted first
   * and given back after, or guesses sent all at once would each find the bucket full.
   */
  async guess<Result>(account: string, address: string, attempt: () => Promise<Result>): Promise<Result> {
    const key = keyOf(account);
    const pair = `${key} ${address}`;
    const isSpread = this.#spreadGuesses.take(key) > 0;
    const cost = isSpread ? SPREAD_GUESS_COST : 1;
    const wait = this.#guesses.take(pair, cost);
    let wasWrong = false;
    try {
      refuseFor(wait, "wrong passwords for this account");
      return await attempt().catch((error: unknown) => {
        wasWrong = !isOutage(error);
        throw error;
      });
    } finally {
      if (!wasWrong && !isSpread) this.#spreadGuesses.giveBack(key);
      if (!wasWrong && wait === 0) this.#guesses.giveBack(pair, cost);
    }
  }
}
