//! Any other target. Vectors made of plain arrays would be slower than the scalar code.

use super::Task;

#[inline]
pub fn run<T: Task>(task: T) -> T::Output {
    task.without_vectors()
}
