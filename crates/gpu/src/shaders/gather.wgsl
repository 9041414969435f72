// Packs the slots that the host has asked for. `load` is put in front.

// The request's number, and then for each workgroup: its first slot, its first word of the answer, and their count.
@group(1) @binding(0) var<storage, read> request: array<u32>;
// The request's number, and then the slots.
@group(1) @binding(1) var<storage, read_write> answer: array<u32>;

@compute @workgroup_size(64)
fn gather(@builtin(workgroup_id) group: vec3u, @builtin(local_invocation_index) lane: u32) {
    if group.x == 0u && lane == 0u {
        answer[0] = request[0];
    }
    let run = 1u + 3u * group.x;
    for (var index = lane; index < request[run + 2u]; index += 64u) {
        answer[request[run + 1u] + index] = bitcast<u32>(load(request[run] + index));
    }
}
