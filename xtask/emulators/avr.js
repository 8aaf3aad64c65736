// Runs a flash image on an emulated AVR at 16 MHz, and prints each edge on port B as
// "nanoseconds pin level".
//
//   node avr.js uno|attiny85 IMAGE MILLISECONDS [--stack | INPUT]
//
// With --stack, it prints only the most bytes that the stack took.
// With an input file, the firmware reads that a byte at a time from GPIOR1, and stops at the end of the
// file. What it wrote to GPIOR2 is then printed, a byte a line, in place of the edges.

import { readFileSync } from 'node:fs';
import {
  AVRIOPort, AVRSPI, AVRTimer, CPU, PinState, avrInstruction, portBConfig, spiConfig, timer1Config,
} from 'avr8js';

const CYCLE_NS = 62.5;
const CHIPS = {
  uno: {
    // More than a real Uno has. The linker holds all but three test programs to the real sizes.
    flashBytes: 65536,
    ramBytes: 8192,
    lastRam: 0x8ff,
    portB: portBConfig,
    firstPin: 8,
    hasPeripherals: true,
  },
  attiny85: {
    flashBytes: 8192,
    ramBytes: 512,
    lastRam: 0x25f,
    portB: { PIN: 0x36, DDR: 0x37, PORT: 0x38, externalInterrupts: [] },
    firstPin: 0,
  },
};
const [SPL, SPH] = [0x5d, 0x5e];
const [GPIOR1, GPIOR2] = [0x4a, 0x4b];
const [MOSI, SCK] = [11, 13];
const BREAK = 0x9598;

const [chipName, imagePath, milliseconds, option] = process.argv.slice(2);
const chip = CHIPS[chipName];
const flash = new Uint8Array(chip.flashBytes);
flash.set(readFileSync(imagePath));
const cpu = new CPU(new Uint16Array(flash.buffer), chip.ramBytes);
const edges = [];
let halted = false;

function watchPins() {
  const port = new AVRIOPort(cpu, chip.portB);
  const states = Array(6).fill(PinState.Input);
  port.addListener(() => states.forEach((before, bit) => {
    const state = (states[bit] = port.pinState(bit));
    if (state !== before && (state === PinState.Low || state === PinState.High)) {
      edges.push([cpu.cycles, chip.firstPin + bit, Number(state === PinState.High)]);
    }
  }));
}

// The emulator's SPI moves no pins, so its edges are added here.
function watchSpi() {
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

function run(afterInstruction = () => {}) {
  const end = (milliseconds * 1e6) / CYCLE_NS;
  while (cpu.cycles < end && !halted && cpu.progMem[cpu.pc] !== BREAK) {
    avrInstruction(cpu);
    // A relative jump wraps around the end of the flash, in either direction.
    cpu.pc &= cpu.progMem.length - 1;
    cpu.tick();
    afterInstruction();
  }
}

function listEdges() {
  run();
  edges.sort(([a], [b]) => a - b);
  return edges.map(([cycles, pin, level]) => `${Math.round(cycles * CYCLE_NS)} ${pin} ${level}`);
}

function measureStack() {
  // The pointer is written in two halves, and means nothing between them.
  let [lowest, halfWritten] = [chip.lastRam, false];
  cpu.writeHooks[SPH] = () => void (halfWritten = true);
  cpu.writeHooks[SPL] = () => void (halfWritten = false);
  run(() => halfWritten || (lowest = Math.min(lowest, cpu.SP)));
  return [chip.lastRam - lowest];
}

function answer(inputPath) {
  const [input, written] = [readFileSync(inputPath).values(), []];
  cpu.readHooks[GPIOR1] = () => {
    const { value, done } = input.next();
    halted = done;
    return value ?? 0;
  };
  cpu.writeHooks[GPIOR2] = (byte) => written.push(byte);
  run();
  return written;
}

watchPins();
if (chip.hasPeripherals) {
  new AVRTimer(cpu, timer1Config);
  watchSpi();
}
const lines = option === '--stack' ? measureStack() : option ? answer(option) : listEdges();
console.log(lines.join('\n'));
