import { type CSSVariablesResolver, createTheme } from "@mantine/core";

export const theme = createTheme({
  fontFamily: "'Inter Variable', system-ui, sans-serif",
  headings: { fontWeight: "600" },
  primaryColor: "brand",
  // The shades at which white text has enough contrast.
  primaryShade: { light: 8, dark: 8 },
  colors: {
    brand: ["#e7f8f1", "#d0f0e3", "#a3e2c9", "#72d3ad", "#49c596", "#2fb583", "#1a9f72", "#108a65", "#0b7a5c", "#065f47"],
    red: ["#fff5f5", "#ffe3e3", "#ffc9c9", "#ffa8a8", "#ff8787", "#ff6b6b", "#f03e3e", "#e03131", "#c92a2a", "#a61e1e"],
  },
  defaultRadius: "md",
  cursorType: "pointer",
  respectReducedMotion: true,
  components: {
    Menu: { defaultProps: { shadow: "md", withInitialFocusPlaceholder: false } },
    Notification: { defaultProps: { closeButtonProps: { "aria-label": "Dismiss" } } },
    Modal: { defaultProps: { radius: "lg", padding: "lg", overlayProps: { backgroundOpacity: 0.4 } } },
  },
});

export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: { "--mantine-color-dimmed": "#5c636b", "--mantine-color-placeholder": "#6a727b", "--mantine-color-error": "#c92a2a" },
  dark: { "--mantine-color-dimmed": "#a8adb3", "--mantine-color-placeholder": "#a0a5ab", "--mantine-color-error": "#ff8787" },
});
