// Rspress's own theme, with what a keyboard needs: a link past the menus, and a theme switch that is a button.
import { ThemeContext } from "@rspress/core/runtime";
import { IconMoon, IconSun, Layout as DefaultLayout, SvgWrapper } from "@rspress/core/theme-original";
import { type ReactElement, useContext, useEffect, useState } from "react";

export * from "@rspress/core/theme-original";

const START = "start-of-page";

export function Layout(): ReactElement {
  const skip = (
    <a className="skip" href={`#${START}`}>
      Skip to the content
    </a>
  );
  return <DefaultLayout top={skip} beforeDocContent={<div id={START} tabIndex={-1} />} />;
}

export function SwitchAppearance(): ReactElement {
  const { theme, setTheme } = useContext(ThemeContext);
  // The page is first drawn when the site is built, and the reader's theme is not known then.
  const [isDark, setIsDark] = useState(false);
  useEffect(() => setIsDark(theme === "dark"), [theme]);
  return (
    <button
      type="button"
      className="theme-switch"
      aria-label="Dark theme"
      aria-pressed={isDark}
      onClick={() => setTheme?.(isDark ? "light" : "dark")}
    >
      <SvgWrapper icon={isDark ? IconMoon : IconSun} fill="currentColor" />
    </button>
  );
}
