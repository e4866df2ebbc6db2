import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { createModelScene, type ModelScene, type Pose } from "./model-scene.js";

export interface ModelViewProps {
  label: string;
  pose: Pose | undefined;
  /** Draws the model in the colour of a target. */
  ghost?: boolean;
  /** Shown instead where the browser has no WebGL. */
  fallback: JSX.Element;
}

export function ModelView({ label, pose, ghost = false, fallback }: ModelViewProps): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [scene, setScene] = useState<ModelScene | "unavailable" | undefined>(undefined);

  useEffect(() => {
    try {
      const created = createModelScene(canvas.current!, ghost);
      setScene(created);
      return () => created.dispose();
    } catch {
      return setScene("unavailable");
    }
  }, [ghost]);
  // Sensor noise is too small to see, and not worth a frame on weak graphics.
  const visible = [pose?.heading, pose?.pitch, pose?.roll].map((angle) => angle?.toFixed(0));
  useEffect(() => {
    if (typeof scene === "object") scene.draw(pose);
  }, [scene, ...visible]);

  if (scene === "unavailable") return fallback;
  return <canvas ref={canvas} class="dial" role="img" aria-label={label} />;
}
