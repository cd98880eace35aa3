import { useState } from "react";
import type { Figure } from "../../../solutions/model/solution";
import { rasterise, svgAddress } from "../../rasterise";
import { usePane } from "../context";
import { useAction } from "../notice";
import { saveFile } from "../save-file";

export function FigureView({ figure }: { figure: Figure }) {
  const { say, workbook } = usePane();
  const action = useAction();
  const [isEnlarged, setIsEnlarged] = useState(false);
  const zoom = say({ en: "Full size", ru: "В натуральную величину" });
  const { id, title, description, svg, width, height } = figure;
  const png = async () => Uint8Array.from(atob(await rasterise(figure)), (byte) => byte.charCodeAt(0));
  const button = (extension: "svg" | "png", content: () => string | Promise<Uint8Array>) => (
    <button
      className="quiet"
      aria-label={say({
        en: `Save as ${extension.toUpperCase()}: ${title}`,
        ru: `Сохранить как ${extension.toUpperCase()}: ${title}`,
      })}
      onClick={() => action.run(async () => saveFile(workbook, id, extension, await content()))}
    >
      {extension.toUpperCase()}
    </button>
  );
  return (
    <figure>
      <div className={isEnlarged ? "scrolls enlarged" : undefined} tabIndex={isEnlarged ? 0 : undefined}>
        <img src={svgAddress(figure)} alt={description} width={width} height={height} decoding="async" />
      </div>
      <figcaption>
        <span>{title}</span>
        <button
          className="quiet"
          title={zoom}
          aria-label={`1:1, ${zoom}: ${title}`}
          aria-pressed={isEnlarged}
          onClick={() => setIsEnlarged(!isEnlarged)}
        >
          1:1
        </button>
        {button("svg", () => svg)}
        {button("png", png)}
      </figcaption>
      {action.outcome}
    </figure>
  );
}
