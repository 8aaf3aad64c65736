// Runs firmware on an emulated Arduino Uno at 16 MHz: node uno.js IMAGE MILLISECONDS [INPUT]
// Prints "nanoseconds pin level" for each edge on D8 to D13.
//
// With INPUT, the firmware reads that file a byte at a time from GPIOR1, and the run ends with the
// file. What it wrote to GPIOR2 is then printed, a byte a line, in place of the edges.

import { readFileSync } from 'node:fs';
import {
  AVRIOPort, AVRSPI, AVRTimer, CPU, PinState, avrInstruction, portBConfig, spiConfig, timer1Config,
} from 'avr8js';

const CYCLE_NS = 62.5;
// Twice the flash of a real Uno. The linker holds all but one program to the real size.
const [FLASH_BYTES, RAM_BYTES] = [65536, 2048];
const [GPIOR1, GPIOR2] = [0x4a, 0x4b];
const [MOSI, SCK] = [11, 13];
const BREAK = 0x9598;

const [imagePath, milliseconds, inputPath] = process.argv.slice(2);
const flash = new Uint8Array(FLASH_BYTES);
flash.set(readFileSync(imagePath));
const cpu = new CPU(new Uint16Array(flash.buffer), RAM_BYTES);
new AVRTimer(cpu, timer1Config);

const [edges, written] = [[], []];
let halted = false;
if (inputPath) {
  const input = readFileSync(inputPath).values();
  cpu.readHooks[GPIOR1] = () => {
    const { value, done } = input.next();
    halted = done;
    return value ?? 0;
  };
  cpu.writeHooks[GPIOR2] = (byte) => written.push(byte);
} else {
  const port = new AVRIOPort(cpu, portBConfig);
  const states = Array(6).fill(PinState.Input);
  port.addListener(() => states.forEach((before, bit) => {
    const state = (states[bit] = port.pinState(bit));
    if (state !== before && (state === PinState.Low || state === PinState.High)) {
      edges.push([cpu.cycles, 8 + bit, Number(state === PinState.High)]);
    }
  }));

  // The emulator's SPI moves no pins, so its edges are added here.
  const spi = new AVRSPI(cpu, spiConfig, 1e9 / CYCLE_NS);
  spi.onByte = (byte) => {
    if (spi.spiMode !== 0 || spi.dataOrder !== 'msbFirst') throw new Error('SPI is set wrongly');
    const period = spi.clockDivider;
    for (let bit = 0; bit < 8; bit++) {
      const start = cpu.cycles + bit * period;
      edges.push([start, MOSI, (byte >> (7 - bit)) & 1], [start + period / 2, SCK, 1], [start + period, SCK, 0]);
    }
    cpu.addClockEvent(() => spi.completeTransfer(0), spi.transferCycles);
  };
}

const end = (milliseconds * 1e6) / CYCLE_NS;
while (cpu.cycles < end && !halted && cpu.progMem[cpu.pc] !== BREAK) {
  avrInstruction(cpu);
  cpu.tick();
}
edges.sort(([a], [b]) => a - b);
const lines = edges.map(([cycles, pin, level]) => `${Math.round(cycles * CYCLE_NS)} ${pin} ${level}`);
console.log((inputPath ? written : lines).join('\n'));
