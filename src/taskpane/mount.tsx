import { createRoot } from "react-dom/client";
import { LANGUAGES } from "../core/language";
import type { PaneHost } from "./host";
import { rasterise } from "./rasterise";
import { SheetWatcher } from "./sheet-watcher";
import { App } from "./ui/app";
import "./ui/theme.css";
import "./ui/pane.css";
import "./ui/form/form.css";
import "./ui/result/result.css";

const OUTSIDE_HOST = {
  en: "This page is Kvalitet's task pane. Open it from the Kvalitet button in Excel, or use the workbench.",
  ru: "Это панель Kvalitet. Откройте её кнопкой Kvalitet в Excel или воспользуйтесь рабочей таблицей в браузере.",
};

const root = () => createRoot(document.body.appendChild(document.createElement("div")));

export function mountPane(host: PaneHost): void {
  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
  const applyTheme = () =>
    (document.documentElement.dataset.theme = host.theme ?? (systemIsDark.matches ? "dark" : "light"));
  systemIsDark.addEventListener("change", applyTheme);
  applyTheme();
  root().render(<App host={host} watcher={new SheetWatcher(host.workbook, rasterise)} />);
}

export function showOutsideHost(): void {
  root().render(
    <main>
      {LANGUAGES.map((language) => (
        <p key={language} lang={language}>
          {OUTSIDE_HOST[language]}
        </p>
      ))}
    </main>,
  );
}
