// Runs firmware on an emulated RP2040 at 125 MHz: node rp2040.js ELF MILLISECONDS
// Prints "nanoseconds gpio level" for each edge on a driven pin. GPIO 30, which the chip lacks, is
// high while the CPU sleeps.

import { readFileSync } from 'node:fs';
import { ConsoleLogger, GPIOPinState, LogLevel, Simulator } from 'rp2040js';

const CYCLE_NS = 8;
const FLASH = 0x10000000;
const VECTORS = FLASH + 0x100;
const [SCK, MOSI] = [2, 3];
const ASLEEP = 30;
const FUNCTION_SPI = 1;

const [elfPath, milliseconds] = process.argv.slice(2);
const { rp2040: mcu, clock } = new Simulator();
const { core } = mcu;
mcu.logger = new ConsoleLogger(LogLevel.Error, true);

function load(elf) {
  const [table, entrySize, entries] = [elf.readUInt32LE(28), elf.readUInt16LE(42), elf.readUInt16LE(44)];
  for (let n = 0; n < entries; n++) {
    const [type, offset, , address, size] = [0, 4, 8, 12, 16].map((field) =>
      elf.readUInt32LE(table + n * entrySize + field));
    if (type === 1 && size > 0) mcu.flash.set(elf.subarray(offset, offset + size), address - FLASH);
  }
  core.VTOR = VECTORS;
  core.SP = mcu.readUint32(VECTORS);
  core.PC = mcu.readUint32(VECTORS + 4) & ~1;
}

const edges = [];
let now = () => clock.nanos;
mcu.gpio.forEach((pin, gpio) => pin.addListener((state) => {
  if (state === GPIOPinState.Low || state === GPIOPinState.High) {
    edges.push([now(), gpio, Number(state === GPIOPinState.High)]);
  }
}));

// The emulator's SPI moves no pins and takes no time, so both are added here.
const [spi] = mcu.spi;
const spiDone = clock.createAlarm(() => spi.completeTransmit(0));
spi.onTransmit = (byte) => {
  if (spi.spiMode !== 0 || spi.dataBits !== 8) throw new Error('SPI0 is not in 8-bit mode 0');
  if ([SCK, MOSI].some((gpio) => mcu.gpio[gpio].functionSelect !== FUNCTION_SPI)) {
    throw new Error('SPI0 is not on its pins');
  }
  const period = Math.round(1e9 / spi.clockFrequency);
  for (let bit = 0; bit < 8; bit++) {
    const start = clock.nanos + bit * period;
    edges.push([start, MOSI, (byte >> (7 - bit)) & 1], [start + period / 2, SCK, 1], [start + period, SCK, 0]);
  }
  spiDone.schedule(8 * period);
};

// Nor does it pace PIO, so each machine is stepped here by its own count of cycles.
const [pio] = mcu.pio;
pio.run = () => {};
const pacing = pio.machines.map((machine) => ({ machine, due: 0, counted: 0 }));
function stepPio(until) {
  for (const pace of pacing) {
    const { machine } = pace;
    if (!machine.enabled) Object.assign(pace, { due: until, counted: machine.cycles });
    while (machine.enabled && pace.due < until) {
      now = () => pace.due;
      machine.step();
      pio.checkChangedPins();
      const divider = machine.clockDivInt + machine.clockDivFrac / 256;
      pace.due += Math.max(1, machine.cycles - pace.counted) * divider * CYCLE_NS;
      pace.counted = machine.cycles;
    }
  }
  now = () => clock.nanos;
}

load(readFileSync(elfPath));
const end = milliseconds * 1e6;
let halted = false;
mcu.onBreak = () => { halted = true; };
let wasWaiting = false;
while (clock.nanos < end && !halted) {
  if (core.waiting !== wasWaiting) edges.push([clock.nanos, ASLEEP, Number(core.waiting)]);
  wasWaiting = core.waiting;
  if (!core.waiting) {
    if (core.PC < FLASH) throw new Error('the firmware called into the boot ROM');
    clock.tick(core.executeInstruction() * CYCLE_NS);
    stepPio(clock.nanos);
  } else if (pio.machines.some((machine) => machine.enabled && !machine.waiting)) {
    clock.tick(CYCLE_NS);
    stepPio(clock.nanos);
  } else {
    clock.tick(Math.min(clock.nanosToNextAlarm || end, end - clock.nanos));
    for (const pace of pacing) pace.due = clock.nanos;
  }
}

edges.sort(([a], [b]) => a - b);
console.log(edges.map(([ns, gpio, level]) => `${Math.round(ns)} ${gpio} ${level}`).join('\n'));
