def main():
    total = 0
    for i in range(1, 3301):
        for j in range(1, 3301):
            total = (total + i * j + j // 3) % 1000003
    print(total)


main()
