import type { Angle, Reading } from "@tcm-compass/core";
import * as three from "three";

export type Pose = Pick<Reading, Angle>;

export interface ModelScene {
  draw(pose: Pose | undefined): void;
  dispose(): void;
}

const AMBER = 0xffb224;
const GREY = 0x7d8a97;

function part(geometry: three.BufferGeometry, color: number): three.Mesh {
  return new three.Mesh(geometry, new three.MeshLambertMaterial({ color }));
}

/** A thin plate in the XY plane, from pairs of coordinates. */
function plate(...corners: [number, number][]): three.BufferGeometry {
  const outline = new three.Shape(corners.map(([x, y]) => new three.Vector2(x, y)));
  return new three.ExtrudeGeometry(outline, { depth: 0.035, bevelEnabled: false }).translate(
    0,
    0,
    -0.018,
  );
}

/** A surface on both sides of the body, from the forward positions of its root and tip edges. */
function wing(span: number, root: [number, number], tip: [number, number]): three.BufferGeometry {
  // prettier-ignore
  return plate(
    [0, root[0]], [span, tip[0]], [span, tip[1]], [0, root[1]], [-span, tip[1]], [-span, tip[0]],
  ).rotateX(-Math.PI / 2);
}

/** An aircraft with its nose along -Z. Its left wing tip is red and its right one green. */
function aircraft(color: number): three.Group {
  const fin = plate([0.5, 0], [0.88, 0.48], [1.02, 0.48], [0.95, 0]).rotateY(-Math.PI / 2);
  return new three.Group().add(
    part(
      new three.CapsuleGeometry(0.11, 1.6, 6, 16).rotateX(Math.PI / 2).translate(0, 0, 0.05),
      color,
    ),
    part(
      new three.ConeGeometry(0.105, 0.36, 16).rotateX(-Math.PI / 2).translate(0, 0, -0.97),
      color,
    ),
    part(
      new three.SphereGeometry(0.09, 12, 8).scale(1, 1, 2.6).translate(0, 0.08, -0.48),
      0x16222e,
    ),
    part(wing(1, [0.36, -0.22], [-0.14, -0.36]), color),
    part(wing(0.42, [-0.6, -0.9], [-0.86, -1]), color),
    part(fin, GREY),
    part(new three.BoxGeometry(0.1, 0.05, 0.26).translate(-1.03, 0, 0.25), 0xe5372e),
    part(new three.BoxGeometry(0.1, 0.05, 0.26).translate(1.03, 0, 0.25), 0x1fb45c),
  );
}

/** A compass card on the ground. Its letters all face the viewer, in a grey that suits each theme. */
function groundCard(): three.Mesh {
  const pen = new OffscreenCanvas(512, 512).getContext("2d")!;
  pen.translate(256, 256);
  pen.strokeStyle = pen.fillStyle = new three.Color(GREY).getStyle();
  pen.lineWidth = 2.5;
  pen.font = '600 46px "Plex Sans", sans-serif';
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  pen.arc(0, 0, 250, 0, 2 * Math.PI);
  for (let degrees = 0; degrees < 360; degrees += 10) {
    const angle = three.MathUtils.degToRad(degrees);
    const at = (radius: number) => [radius * Math.sin(angle), -radius * Math.cos(angle)] as const;
    pen.moveTo(...at(250));
    pen.lineTo(...at(degrees % 30 ? 240 : 230));
    if (degrees % 90) continue;
    pen.fillText("NESW"[degrees / 90]!, ...at(200));
    pen.moveTo(...at(165));
    pen.lineTo(0, 0);
  }
  pen.stroke();
  const map = new three.CanvasTexture(pen.canvas);
  map.colorSpace = three.SRGBColorSpace;
  map.anisotropy = 4;
  const material = new three.MeshBasicMaterial({ map, transparent: true, depthWrite: false });
  return new three.Mesh(
    new three.PlaneGeometry(3.1, 3.1).rotateX(-Math.PI / 2),
    material,
  ).translateY(-0.6);
}

/** Draws a model over a level compass card, seen from the south. Throws where there is no WebGL. */
export function createModelScene(canvas: HTMLCanvasElement, ghost: boolean): ModelScene {
  const context = canvas.getContext("webgl2", { alpha: true, antialias: true });
  if (!context) throw new Error("WebGL 2 is not available");
  const renderer = new three.WebGLRenderer({ canvas, context, alpha: true });
  renderer.setPixelRatio(Math.min(devicePixelRatio, 2));

  const camera = new three.PerspectiveCamera(30, 1, 1, 20);
  camera.position.set(0, 3.5, 4.7);
  camera.lookAt(0, -0.3, 0);
  const sun = new three.DirectionalLight(0xffffff, 1.8);
  sun.position.set(-2, 4, 3);
  const model = aircraft(ghost ? 0x58a9f5 : AMBER);
  const scene = new three.Scene().add(
    new three.HemisphereLight(0xffffff, 0x30363d, 1.6),
    sun,
    groundCard(),
    model,
  );

  const render = (): void => renderer.render(scene, camera);
  const resized = new ResizeObserver(() => {
    renderer.setSize(canvas.clientWidth, canvas.clientWidth, false);
    render();
  });
  model.visible = false;
  resized.observe(canvas);

  return {
    draw(pose) {
      model.visible = !!pose;
      if (pose) {
        // North is -Z and up is Y, so heading and roll turn against the scene's own sense.
        const { degToRad } = three.MathUtils;
        model.rotation.set(
          degToRad(pose.pitch),
          -degToRad(pose.heading),
          -degToRad(pose.roll),
          "YXZ",
        );
      }
      render();
    },
    dispose() {
      resized.disconnect();
      renderer.dispose();
      // Browsers allow few contexts, and free them late unless told.
      renderer.forceContextLoss();
    },
  };
}
