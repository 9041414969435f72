// Interprets the tables of lowering/tables.rs. Each operation means what engine/src/op.rs says.
// `load` and `store` are put in front, for the pieces that the field is split into.

struct Launch {
    // The dispatch's tasks or chains, in the code.
    first: u32,
    count: u32,
    step: u32,
    parts: u32,
    slots: u32,
    stride: u32,
    channels: u32,
    partial_sums: u32,
}

@group(1) @binding(0) var<uniform> launch: Launch;
@group(1) @binding(1) var<storage, read> code: array<vec4u>;
@group(1) @binding(2) var<storage, read> tables: array<u32>;
// By step, part and channel: a row, a count of weights, and where they are. The weights follow.
@group(1) @binding(3) var<storage, read> inputs: array<u32>;

const LANES = 64u;
const NONE = 0xffffffffu;
const PACKED = 1u;
const BARRIER = 2u;

const CURL = 0u;
const GRADIENT = 1u;
const CPML = 2u;
const CURL_BY_LINE = 3u;
const ADE = 4u;
const STENCIL = 5u;
const SUMS = 6u;
const COPY = 7u;
const MEAN_SQUARE = 8u;
const KERR = 9u;
const BLOCH_PHASE = 10u;
const INJECT = 11u;
const RECORD = 12u;
const DFT = 13u;
const TOTAL = 15u;

// The kinds in a dispatch, a bit each. Without the others its pipeline needs fewer registers.
override KINDS: u32 = 0u;

// The real or the imaginary part, and its first slot.
var<private> part: u32;
var<private> base: u32;

fn field(at: u32) -> f32 {
    return load(base + at);
}

fn put(at: u32, value: f32) {
    store(base + at, value);
}

fn real(word: u32) -> f32 {
    return bitcast<f32>(word);
}

fn constant(at: u32) -> f32 {
    return real(tables[at]);
}

fn gain(own: vec2u, index: u32) -> f32 {
    if own.y == NONE {
        return real(own.x);
    }
    return constant(own.y + index);
}

fn difference(own: vec4u, by: u32) -> f32 {
    return (field(own.x + by) - field(own.y + by)) * real(own.z);
}

struct Input {
    row: u32,
    count: u32,
    weights: u32,
}

fn input(channel: u32) -> Input {
    let at = 3u * ((launch.step * launch.parts + part) * launch.channels + channel);
    return Input(inputs[at], inputs[at + 1u], inputs[at + 2u]);
}

// An element of an operation with lines.
struct Place {
    line: u32,
    index: u32,
    // From the operation's first slot.
    by: u32,
}

fn place(element: u32, len: u32) -> Place {
    let line = element / len;
    let index = element - line * len;
    return Place(line, index, line * launch.stride + index);
}

fn partial_sum(number: u32) -> u32 {
    return launch.parts * launch.slots + part * launch.partial_sums + number;
}

// A thread's part of a task: every 64th element of an operation, from `first` to before `end`.
struct Share {
    op: u32,
    first: u32,
    end: u32,
}

fn share(task: vec4u, lane: u32) -> Share {
    if (task.w & PACKED) == 0u {
        return Share(task.x, task.y + lane, task.y + task.z);
    }
    let entry = task.y + 2u * min(lane, task.z - 1u);
    let element = tables[entry + 1u];
    return Share(tables[entry], element, element + u32(lane < task.z));
}

fn is(own: u32, kind: u32) -> bool {
    return ((KINDS >> kind) & 1u) != 0u && own == kind;
}

fn apply(own: Share) {
    let head = code[own.op];
    let a = code[own.op + 1u];
    let at = head.y;
    let len = head.z;
    if is(head.x, CURL) {
        let b = code[own.op + 2u];
        for (var e = own.first; e < own.end; e += LANES) {
            let p = place(e, len);
            var change = difference(a, p.by);
            if head.w != 0u {
                change += difference(b, p.by);
            }
            put(at + p.by, field(at + p.by) + change * gain(vec2(a.w, b.w), p.index));
        }
    }
    if is(head.x, GRADIENT) {
        let scales = code[own.op + 2u];
        for (var e = own.first; e < own.end; e += LANES) {
            let by = place(e, len).by;
            let plus = field(a.x + by);
            let first = field(at + by) + (plus - field(a.y + by)) * real(scales.x);
            let second = field(head.w + by) + (plus - field(a.z + by)) * real(scales.y);
            put(at + by, first);
            put(head.w + by, second);
        }
    }
    if is(head.x, CPML) {
        let gains = code[own.op + 2u];
        for (var e = own.first; e < own.end; e += LANES) {
            let p = place(e, len);
            let memory = head.w + p.line * a.w + p.index;
            let kept = field(memory) * gain(gains.xy, p.index) + difference(a, p.by) * gain(gains.zw, p.index);
            put(at + p.by, field(at + p.by) + kept);
            put(memory, kept);
        }
    }
    if is(head.x, CURL_BY_LINE) {
        let gains = code[own.op + 2u];
        let b = code[own.op + 3u];
        for (var e = own.first; e < own.end; e += LANES) {
            let p = place(e, len);
            let factors = b.x + 4u * p.line;
            let across = (field(a.x + p.by) - field(a.y + p.by)) * (gain(gains.xy, p.index) * constant(factors));
            let along = (field(a.z + p.by) - field(a.w + p.by)) * (gain(gains.zw, p.index) * constant(factors + 1u));
            var x = field(at + p.by) + (across + along);
            if head.w != NONE {
                let memory = head.w + p.line * b.y + p.index;
                let kept = field(memory) * constant(factors + 2u) + across * constant(factors + 3u);
                put(memory, kept);
                x += kept;
            }
            put(at + p.by, x);
        }
    }
    if is(head.x, ADE) {
        for (var e = own.first; e < own.end; e += LANES) {
            let x = field(at + e);
            var drawn = x * constant(a.z);
            for (var number = 0u; number < a.w; number++) {
                let pole = a.z + 2u + 6u * number;
                let state = head.w + 2u * number * len + e;
                let push = x * constant(pole);
                let current = (field(state) + push + push) * constant(pole + 3u);
                let polarization = field(state + len);
                let change = push - current * constant(pole + 1u) - (polarization + push) * constant(pole + 2u);
                let moved = current + change;
                put(state, moved + change);
                put(state + len, polarization + (moved + push));
                drawn += moved + push;
            }
            put(at + e, x - drawn * gain(a.xy, e));
        }
    }
    if is(head.x, STENCIL) {
        for (var e = own.first; e < own.end; e += LANES) {
            var total = 0.0;
            for (var term = a.x; term < a.x + 2u * a.y; term += 2u) {
                total += field(tables[term] + e) * constant(term + 1u);
            }
            if head.w != 0u {
                total += field(at + e);
            }
            put(at + e, total);
        }
    }
    // A slice has no more rows than a workgroup has threads.
    if is(head.x, SUMS) {
        if own.first < own.end && (a.x == NONE || input(a.x).count > 0u) {
            let row = at + own.first;
            var total = 0.0;
            for (var term = row + len; term < row + 2u * a.y * len; term += 2u * len) {
                total += field(tables[term]) * constant(term + len);
            }
            if head.w != 0u {
                total += field(tables[row]);
            }
            put(tables[row], total);
        }
    }
    if is(head.x, COPY) {
        for (var e = own.first; e < own.end; e += LANES) {
            let by = place(e, len).by;
            put(at + by, field(head.w + by) * real(a.x));
        }
    }
    if is(head.x, MEAN_SQUARE) {
        for (var e = own.first; e < own.end; e += LANES) {
            let values = vec4(field(a.x + e), field(a.y + e), field(a.z + e), field(a.w + e));
            put(at + e, dot(values, values) * 0.25);
        }
    }
    if is(head.x, KERR) {
        for (var e = own.first; e < own.end; e += LANES) {
            let flux = field(at + e) + field(head.w + e);
            let strength = gain(a.xy, e);
            let plain = strength * field(a.z + e) + 1.0;
            var x = flux / plain;
            for (var round = 0u; round < 4u; round++) {
                let cubic = strength * x * x;
                x = (flux + cubic * x * 2.0) / (plain + cubic * 3.0);
            }
            put(at + e, x);
            put(head.w + e, flux - x);
        }
    }
    if is(head.x, BLOCH_PHASE) {
        let other = (launch.parts - 1u - part) * launch.slots + head.w;
        let sine = select(-real(a.y), real(a.y), part == 1u);
        for (var e = own.first; e < own.end; e += LANES) {
            put(at + e, field(head.w + e) * real(a.x) + load(other + e) * sine);
        }
    }
    if is(head.x, INJECT) {
        let given = input(a.x);
        for (var e = own.first; e < own.end && given.count > 0u; e += LANES) {
            var total = 0.0;
            for (var row = 0u; row < given.count; row++) {
                total += constant(at + (given.row + row) * len + e) * real(inputs[given.weights + row]);
            }
            put(tables[head.w + e], field(tables[head.w + e]) + total);
        }
    }
    if is(head.x, RECORD) {
        let given = input(a.x);
        for (var e = own.first; e < own.end && given.count > 0u; e += LANES) {
            put(at + given.row * len + e, field(tables[head.w + e]));
        }
    }
    if is(head.x, DFT) {
        let given = input(a.x);
        for (var e = own.first; e < min(own.end, given.count * len); e += LANES) {
            let p = place(e, len);
            put(at + e, field(at + e) + field(tables[head.w + p.index]) * real(inputs[given.weights + p.line]));
        }
    }
    if is(head.x, TOTAL) {
        let given = input(a.x);
        if own.first < own.end && given.count > 0u {
            var total = field(at + given.row);
            for (var number = head.w; number < head.w + len; number++) {
                total += load(partial_sum(number));
            }
            put(at + given.row, total);
        }
    }
}

fn energy_of(own: Share) -> f32 {
    let head = code[own.op];
    let a = code[own.op + 1u];
    var total = 0.0;
    for (var e = own.first; e < own.end && input(code[own.op + 2u].x).count > 0u; e += LANES) {
        let p = place(e, head.z);
        let x = field(head.y + p.by);
        var density = x * x * constant(a.z + 1u);
        for (var number = 0u; number < a.w; number++) {
            let pole = a.z + 2u + 6u * number;
            let state = head.w + 2u * number * head.z + p.index;
            let push = x * constant(pole);
            let current = field(state) + push + push;
            let polarization = field(state + head.z) + push;
            density += current * current * constant(pole + 4u) + polarization * polarization * constant(pole + 5u);
        }
        // Cells in a conductor have no gain and no field.
        total += density / (gain(a.xy, p.index) + 1e-30);
    }
    return total;
}

// A dispatch has at most 65,535 workgroups each way, so they stand in rows.
fn number_of(group: vec3u, groups: vec3u) -> u32 {
    part = group.z;
    base = group.z * launch.slots;
    return group.y * groups.x + group.x;
}

@compute @workgroup_size(LANES)
fn tasks(
    @builtin(workgroup_id) group: vec3u,
    @builtin(num_workgroups) groups: vec3u,
    @builtin(local_invocation_index) lane: u32,
) {
    let number = number_of(group, groups);
    if number < launch.count {
        apply(share(code[launch.first + number], lane));
    }
}

@compute @workgroup_size(LANES)
fn chains(
    @builtin(workgroup_id) group: vec3u,
    @builtin(num_workgroups) groups: vec3u,
    @builtin(local_invocation_index) lane: u32,
) {
    let number = number_of(group, groups);
    if number < launch.count {
        let chain = code[launch.first + number];
        for (var next = chain.x; next < chain.x + chain.y; next++) {
            let task = code[next];
            apply(share(task, lane));
            if (task.w & BARRIER) != 0u {
                storageBarrier();
            }
        }
    }
}

var<workgroup> by_lane: array<f32, LANES>;

// The sums are in a fixed order, so a run on one card repeats exactly.
@compute @workgroup_size(LANES)
fn energy(
    @builtin(workgroup_id) group: vec3u,
    @builtin(num_workgroups) groups: vec3u,
    @builtin(local_invocation_index) lane: u32,
) {
    let number = number_of(group, groups);
    if number < launch.count {
        by_lane[lane] = energy_of(share(code[launch.first + number], lane));
        workgroupBarrier();
        if lane == 0u {
            var total = 0.0;
            for (var other = 0u; other < LANES; other++) {
                total += by_lane[other];
            }
            store(partial_sum(number), total);
        }
    }
}
