// Runs firmware on an emulated Arduino Uno at 16 MHz: node uno.js IMAGE MILLISECONDS [INPUT]
// Prints "nanoseconds pin level" for each edge on D8 to D13.
//
// With INPUT, the firmware reads that file a byte at a time from GPIOR1, and the run ends with the
// file. What it wrote to GPIOR2 is then printed, a byte a line, in place of the edges.

import { readFileSync } from 'node:fs';
import { AVRIOPort, AVRTimer, CPU, PinState, avrInstruction, portBConfig, timer1Config } from 'avr8js';

const CYCLE_NS = 62.5;
const [FLASH_BYTES, RAM_BYTES] = [32768, 2048];
const [GPIOR1, GPIOR2] = [0x4a, 0x4b];
const BREAK = 0x9598;

const [imagePath, milliseconds, inputPath] = process.argv.slice(2);
const flash = new Uint8Array(FLASH_BYTES);
flash.set(readFileSync(imagePath));
const cpu = new CPU(new Uint16Array(flash.buffer), RAM_BYTES);
new AVRTimer(cpu, timer1Config);

const lines = [];
let halted = false;
if (inputPath) {
  const input = readFileSync(inputPath).values();
  cpu.readHooks[GPIOR1] = () => {
    const { value, done } = input.next();
    halted = done;
    return value ?? 0;
  };
  cpu.writeHooks[GPIOR2] = (byte) => lines.push(byte);
} else {
  const port = new AVRIOPort(cpu, portBConfig);
  const states = Array(6).fill(PinState.Input);
  port.addListener(() => states.forEach((before, bit) => {
    const state = (states[bit] = port.pinState(bit));
    if (state !== before && (state === PinState.Low || state === PinState.High)) {
      lines.push(`${Math.round(cpu.cycles * CYCLE_NS)} ${8 + bit} ${Number(state === PinState.High)}`);
    }
  }));
}

const end = (milliseconds * 1e6) / CYCLE_NS;
while (cpu.cycles < end && !halted && cpu.progMem[cpu.pc] !== BREAK) {
  avrInstruction(cpu);
  cpu.tick();
}
console.log(lines.join('\n'));
