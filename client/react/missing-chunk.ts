const KEY = "frontis:reloaded";
const PAUSE = 10_000;

/** After a deploy, an open tab's chunks are gone. A reload gets the new ones; the pause keeps it from looping. */
export function recoverFromMissingChunk(): boolean {
  try {
    if (!navigator.onLine || Date.now() - Number(sessionStorage.getItem(KEY)) < PAUSE) return false;
    sessionStorage.setItem(KEY, String(Date.now()));
  } catch {
    return false;
  }
  location.reload();
  return true;
}
