import { absent } from "partial-call/partialCall.macro";

const preset = { src: "/ada.png", width: 32 };

function plain(width?: number) {
  // An undefined width wipes the preset's.
  return <img {...preset} width={width} />;
}

export function avatar(width?: number) {
  return <img {...preset} width={width ?? absent} />;
}

console.log("plain: ", plain());
console.log("absent:", avatar());
console.log("absent:", avatar(64));
