import { type LucideIcon, Monitor, Moon, Sun } from "lucide-react";

export type Theme = "light" | "dark" | "system";

export const THEMES: Record<Theme, { label: string; icon: LucideIcon }> = {
  light: { label: "Light theme", icon: Sun },
  dark: { label: "Dark theme", icon: Moon },
  system: { label: "System theme", icon: Monitor },
};

const KEY = "tautline:theme";

/**
 * Runs before the first paint. It keeps `data-theme` on <html> at "light" or "dark", following the choice,
 * the system and other tabs.
 */
export const THEME_SCRIPT = `{
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const show = (choice) => {
    const fixed = choice === "light" || choice === "dark";
    dataset.themeChoice = fixed ? choice : "system";
    dataset.theme = fixed ? choice : system.matches ? "dark" : "light";
  };
  try { show(localStorage.getItem("${KEY}")); } catch { show(); }
  system.addEventListener("change", () => show(dataset.themeChoice));
  addEventListener("storage", ({ key, newValue }) => key === "${KEY}" && show(newValue));
}`;

export function chosenTheme(): Theme {
  return (document.documentElement.dataset.themeChoice ?? "system") as Theme;
}

export function chooseTheme(theme: Theme): void {
  // The browser tells only the other tabs.
  dispatchEvent(new StorageEvent("storage", { key: KEY, newValue: theme }));
  try {
    localStorage.setItem(KEY, theme);
  } catch {
    // Without storage, it lasts as long as the page.
  }
}
