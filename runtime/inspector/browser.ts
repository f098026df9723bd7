import open from "open";

/** Opens a page in the user's browser, and calls back if there turns out to be none. */
export async function openBrowser(url: string, onMissing: () => void): Promise<void> {
  // With no display, the system's opener would start a text browser in the background, where nobody sees it.
  const { DISPLAY, WAYLAND_DISPLAY, WSL_DISTRO_NAME, BROWSER } = process.env;
  if (process.platform === "linux" && !(DISPLAY || WAYLAND_DISPLAY || WSL_DISTRO_NAME || BROWSER)) return onMissing();
  try {
    const opener = await open(url);
    opener.once("error", onMissing).once("exit", (code) => code && onMissing());
  } catch {
    onMissing();
  }
}
