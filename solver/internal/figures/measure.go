package main

import (
	"runtime"
	"runtime/debug"
	"slices"
)

// medians runs the jobs in turn, so that a busy moment slows them all, and gives each one's median
// in milliseconds of processor time.
//
// The collector runs only between jobs. Left to itself it hands the pages of a large job back to
// the system and keeps those of a small one, so that only the large one pays for page faults.
func medians(jobs ...func()) []float64 {
	const rounds = 21
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	samples := make([][]float64, len(jobs))
	for range rounds {
		for j, job := range jobs {
			runtime.GC()
			start := processorTime()
			job()
			samples[j] = append(samples[j], (processorTime()-start).Seconds()*1e3)
		}
	}
	result := make([]float64, len(jobs))
	for j := range jobs {
		slices.Sort(samples[j])
		result[j] = samples[j][rounds/2]
	}
	return result
}

// allocated counts all the bytes that a job allocates, garbage included.
func allocated(job func()) float64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	job()
	runtime.ReadMemStats(&after)
	return float64(after.TotalAlloc - before.TotalAlloc)
}

// tenOf makes ten instances, to set against one of ten times the size. Both sides then run as long
// and read as much memory, and neither finds its input in the cache.
func tenOf[T any](instance func(size int, seed uint64) T, size int) []T {
	instances := make([]T, 10)
	for i := range instances {
		instances[i] = instance(size, uint64(i+1))
	}
	return instances
}

func each[T any](instances []T, job func(T)) func() {
	return func() {
		for _, instance := range instances {
			job(instance)
		}
	}
}
